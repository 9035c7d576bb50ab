@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.domain.order.Order
@import java.util.List
@param Visit visit
@param List<Order> orders
@template.frame.page(visit = visit, section = Section.OVERVIEW, title = "Overview",
    actions = @`<a class="button" href="/certificates?expires_within_days=30">Expiring within 30 days</a>`, body = @`
  @template.people.grantsCard(visit)
  @template.frame.card(title = "Your latest orders", padded = false, aside = @`<a href="/orders">All orders</a>`, body = @`
    @if(orders.isEmpty())
      @template.frame.empty(title = "No orders yet", body = @`<a href="/request">Request your first certificate.</a>`)
    @else
      @template.records.orderTable(visit, orders)
    @endif
  `)
`)
