@import dev.assay.adapters.http.portal.frame.Form
<%-- The hidden twin tells a box that was cleared from one that was never shown. --%>
@param Form form
@param String name
@param String label
@param String help = null
<div>
  <input type="hidden" name="${name}" value="">
  <label class="choice"><input type="checkbox" name="${name}" checked="${form.flag(name)}"><span>${label}@if(help != null)<small>${help}</small>@endif</span></label>
</div>
