@import dev.assay.adapters.http.portal.frame.Visit
@param Visit visit
!{String notice = visit.takeNotice();}
@if(notice != null)<p class="notice good" role="status">${notice}</p>@endif
@if(visit.form().fault() != null)
  <p id="fault" class="notice bad" role="alert" tabindex="-1">
    @if(visit.form().wrongField() != null)<strong>Nothing was changed.</strong>@endif
    ${visit.form().fault()}
  </p>
@endif
