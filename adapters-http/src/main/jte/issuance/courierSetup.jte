@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.ports.in.courier.CourierSetup
@import dev.assay.ports.in.courier.ManageCouriers
@param Visit visit
@param ManageCouriers.Registered registered
@param CourierSetup.Instructions instructions
!{String name = registered.courier().name();}
@template.frame.page(visit = visit, section = Section.COURIERS, nested = true, title = "Set up " + name,
    lead = "Put this file on the host, readable by the courier's user alone, and run courier beside it.",
    actions = @`<a class="button" href="/download/courier.jar">Download the courier</a>`, body = @`
  @if(registered.secret() != null)@template.frame.once("file, with its secret,")@endif
  @for(String warning : instructions.warnings())
    <p class="notice bad">${Show.sentence(warning)} <a href="${Section.COURIERS.path(name)}" target="_blank">Change the allowed names</a></p>
  @endfor
  @template.frame.code("config.yaml", instructions.config(), "config.yaml")
  <p><a class="button" href="${Section.COURIERS.path(name)}">Done</a></p>
`)
