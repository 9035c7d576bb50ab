@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.ports.out.store.Page
@param Visit visit
@param String path
@param Page<?> page
@if(page.nextCursor() != null || visit.query().flag("cursor"))
  <nav class="pager" aria-label="Pages">
    @if(visit.query().flag("cursor"))<a class="button small" href="${visit.pageAt(path, null)}">First page</a>@endif
    @if(page.nextCursor() != null)<a class="button small" rel="next" href="${visit.pageAt(path, page.nextCursor())}">Next page</a>@endif
  </nav>
@endif
