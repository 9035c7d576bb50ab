@import dev.assay.adapters.http.portal.frame.Form
@import gg.jte.Content
<%-- One of several choices. Its own fields show while it is chosen. --%>
@param Form form
@param String name
@param String value
@param String label
@param String help
@param boolean disabled = false
@param Content body = null
<div class="option">
  <label class="choice"><input type="radio" name="${name}" value="${value}" checked="${form.text(name).equals(value)}" disabled="${disabled}"><span>${label}<small>${help}</small></span></label>
  @if(body != null)<div class="stack">${body}</div>@endif
</div>
