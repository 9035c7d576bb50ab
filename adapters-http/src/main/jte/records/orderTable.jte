@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.domain.order.Order
@import java.util.List
@param Visit visit
@param List<Order> orders
<table>
  <thead><tr><th>Name</th><th>Requested By</th><th>Placed</th><th>Status</th><th>Decision</th></tr></thead>
  <tbody>
    @for(Order order : orders)
      <tr>
        <td>
          <a class="name" href="${Section.ORDERS.path(order.id())}">${Show.title(order)}</a>
          @if(order.ruling().names().size() > 1)<span class="muted">+${order.ruling().names().size() - 1}</span>@endif
          <small>${Show.reasons(order)}</small>
        </td>
        <td>@template.records.party(order.requestedBy())</td>
        <td class="tight">@template.frame.when(visit, order.createdAt())</td>
        <td class="tight">${Show.label(order.status())}</td>
        <td class="tight">@template.frame.badge(order.decision().outcome())</td>
      </tr>
    @endfor
  </tbody>
</table>
