@import dev.assay.adapters.http.portal.frame.Visit
@import gg.jte.Content
@param Visit visit
@param String path
@param String searched
@param boolean filtered
@param Content body
<form class="filters" action="${path}" role="search">
  @template.field.text(form = visit.query(), name = "search", label = "Search", example = searched)
  ${body}
  @if(visit.query().flag("requester"))
    <label class="choice"><input type="checkbox" name="requester" value="${visit.query().text("requester")}" checked><span>One requester</span></label>
  @endif
  <button class="button">Filter</button>
  @if(filtered)<a class="button quiet" href="${path}">Clear</a>@endif
</form>
