@import dev.assay.adapters.http.portal.frame.Visit
@import gg.jte.Content
@param Visit visit
@param String action
@param String look = null
@param Content body
<form method="post" action="${action}" class="${look}">
  <input type="hidden" name="form_token" value="${visit.formToken()}">
  ${body}
</form>
