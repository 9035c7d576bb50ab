@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.ports.in.bridge.ManageBridges
@param Visit visit
@param ManageBridges.Registered registered
@template.frame.page(visit = visit, section = Section.BRIDGES, nested = true, title = "Set up " + registered.bridge().ref().name(),
    lead = "Put this file on a host that both the couriers and this server can talk to, and run assay bridge beside it.", body = @`
  @template.frame.once("file, with its token,")
  @template.frame.code("bridge.yaml", registered.config().reveal(), "bridge.yaml")
  <p><a class="button" href="/bridges">Done</a></p>
`)
