@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.domain.decision.Violation
@import dev.assay.domain.order.Order
@import dev.assay.domain.text.Secret
@import dev.assay.ports.in.order.OrderResult
@param Visit visit
@param OrderResult result
@param Secret key
!{Order order = result.order();}
@template.frame.page(visit = visit, section = Section.ORDERS, nested = true, title = Show.title(order), state = order.status().toString(),
    lead = order.serial() == null ? "The certificate will be on the order's page when it is ready." : "The certificate is issued.", body = @`
  @template.frame.once("private key")
  @for(Violation violation : order.decision().violations())
    <p class="notice warn"><strong>${Show.label(violation.code())}.</strong> ${Show.sentence(violation.message())}</p>
  @endfor
  <div class="columns uneven">
    <div class="stack">
      @template.frame.code("key.pem", key.reveal(), "key.pem")
      <p><a class="button" href="${Section.ORDERS.path(order.id())}">I have saved the key</a></p>
    </div>
    @if(order.serial() != null)@template.records.downloads(order.serial())@endif
  </div>
`)
