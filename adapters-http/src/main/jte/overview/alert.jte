@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.domain.alert.Alert
@param Visit visit
@param Alert alert
<div>
  ${Show.sentence(alert.notice().message())}
  <small>
    @template.frame.when(visit, alert.notice().at())
    @if(alert.notice().orderId() != null) · <a href="${Section.ORDERS.path(alert.notice().orderId())}">Order</a>@endif
    @if(alert.delivery() != Alert.Delivery.NONE) · webhook ${alert.delivery().toString()}@if(alert.deliveryError() != null): ${alert.deliveryError()}@endif@endif
    @if(alert.acknowledgedBy() != null) · acknowledged by ${alert.acknowledgedBy()}@endif
  </small>
</div>
