@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.adapters.http.portal.frame.Visit
@import java.time.Instant
@param Visit visit
@param Instant time
@if(time == null)<span class="muted">never</span>@else<time datetime="${time.toString()}" title="${Show.moment(time)}">${Show.relative(visit.now(), time)}</time>@endif
