@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.domain.decision.Outcome
@import dev.assay.domain.order.Order
@import dev.assay.domain.order.OrderStatus
@import dev.assay.ports.out.store.Page
@param Visit visit
@param Page<Order> page
@param boolean filtered
@template.frame.page(visit = visit, section = Section.ORDERS, title = "Orders", lead = "Each request, with what was decided and why. Denied ones are kept too.", body = @`
  @template.records.filters(visit = visit, path = "/orders", searched = "Name or requester", filtered = filtered, body = @`
    @template.field.select(visit.query(), "status", "Status", Show.options(OrderStatus.values(), Show::label), "Any")
    @template.field.select(visit.query(), "outcome", "Decision", Show.options(Outcome.values(), Show::label), "Any")
  `)
  <div class="card">
    @if(page.items().isEmpty() && filtered)
      @template.frame.empty(title = "No order matches", body = @`Try part of a name, or <a href="/orders">clear the filters</a>.`)
    @elseif(page.items().isEmpty())
      @template.frame.empty(title = "No orders yet", body = @`<a href="/request">Request a certificate</a> to see how a decision is made.`)
    @else
      @template.records.orderTable(visit, page.items())
    @endif
    @template.frame.pager(visit, "/orders", page)
  </div>
`)
