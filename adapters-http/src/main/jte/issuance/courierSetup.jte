@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.ports.in.courier.ManageCouriers
@param Visit visit
@param ManageCouriers.Registered registered
@param String config
!{String name = registered.courier().name();}
@template.frame.page(visit = visit, section = Section.COURIERS, nested = true, title = "Set up " + name,
    lead = "Put this file on the host, readable by the courier's user alone, and run courier beside it.",
    actions = @`<a class="button" href="/download/courier.jar">Download the courier</a>`, body = @`
  @if(registered.secret() != null)@template.frame.once("file, with its secret,")@endif
  @template.frame.code("config.yaml", config, "config.yaml")
  <p><a class="button" href="${Section.COURIERS.path(name)}">Done</a></p>
`)
