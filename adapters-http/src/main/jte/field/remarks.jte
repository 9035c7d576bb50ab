@import dev.assay.adapters.http.portal.frame.Form
@param Form form
@param String name
@param String help
<div id="${name}-remarks" class="remarks">
  @if(form.isWrong(name))<p class="error">${form.fault()}</p>@endif
  @if(help != null)<p>${help}</p>@endif
</div>
