@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.domain.bridge.BridgeRecord
@import dev.assay.ports.out.store.Page
@param Visit visit
@param Page<BridgeRecord> page
@template.frame.page(visit = visit, section = Section.BRIDGES, title = "Bridges", lead = "A Bridge carries the connections of couriers that cannot reach this server themselves.", body = @`
  <div class="columns uneven">
    <div class="card">
      @if(page.items().isEmpty())@template.frame.empty(title = "No Bridges", body = @`Register one for each network that is closed off from this server.`)@endif
      <ul class="rows">
        @for(BridgeRecord bridge : page.items())
          !{String name = bridge.ref().name();}
          <li>
            <div><span class="name">${name}</span><small>Last seen: @template.frame.when(visit, bridge.lastSeen())</small></div>
            @template.frame.badge(bridge.isAlive(visit.now()) ? "online" : "offline")
            @template.frame.confirm(visit = visit, id = "delete-" + name, action = Section.BRIDGES.path(name) + "/delete", label = "Delete", look = "small",
                question = "Delete " + name + "?", body = @`<p>The couriers behind it lose their way in at once.</p>`)
          </li>
        @endfor
      </ul>
      @template.frame.pager(visit, "/bridges", page)
    </div>
    @template.frame.card(title = "Register a Bridge", body = @`
      @template.frame.post(visit = visit, action = "/bridges", look = "stack", body = @`
        @template.field.text(form = visit.form(), name = "name", label = "Name", example = "dmz")
        <div><button class="button primary">Register</button></div>
      `)
    `)
  </div>
`)
