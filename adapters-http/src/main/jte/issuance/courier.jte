@import dev.assay.adapters.http.portal.frame.Form
@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.domain.courier.AuthMethod
@import dev.assay.domain.courier.CourierRecord
@import dev.assay.domain.settings.Settings
@param Visit visit
@param CourierRecord courier
@param Settings settings
@param String config
!{Form form = visit.form();}
!{String path = Section.COURIERS.path(courier.name());}
@template.frame.page(visit = visit, section = Section.COURIERS, nested = true, title = courier.name(), state = courier.enabled() ? "enabled" : "disabled",
    lead = courier.lastSeen() == null ? "It has not called yet." : "Last seen " + Show.relative(visit.now(), courier.lastSeen()) + ".", actions = @`
  <a class="button" href="/orders?requester=${Show.escaped(courier.party().key())}">Orders</a>
  <a class="button" href="/certificates?requester=${Show.escaped(courier.party().key())}">Certificates</a>
  @template.frame.confirm(visit = visit, id = "delete", action = path + "/delete", label = "Delete", question = "Delete " + courier.name() + "?",
      body = @`<p>It can renew nothing more. Its orders and certificates stay on record, and the certificates stay valid.</p>`)
`, body = @`
  <div class="columns">
    <div class="stack">
      @template.frame.card(title = "Access", body = @`
        @template.frame.post(visit = visit, action = path, look = "stack", body = @`
          @template.field.grants(form)
          @template.issuance.sources(form)
          @template.field.tick(form, "enabled", "Enabled", "Disabling ends its tokens at once.")
          <div><button class="button primary">Save the access</button></div>
        `)
      `)
      @if(courier.trust().method() == AuthMethod.CLIENT_SECRET)
        @template.frame.card(title = "Secret", lead = "Only its hash is kept. If it is lost, make a new one.", body = @`
          @template.frame.post(visit = visit, action = path + "/rotate-secret", look = "inline", body = @`
            @template.field.text(form = form, name = "overlap_hours", label = "Hours that the old one still works", type = "number")
            <button class="button">Make a new secret</button>
          `)
        `)
      @endif
    </div>
    @template.frame.card(title = "Identity", lead = "UUID " + courier.id(), body = @`
      @template.frame.post(visit = visit, action = path + "/trust", look = "stack", body = @`
        @template.issuance.methods(form, settings)
        <div><button class="button">Save the identity</button></div>
      `)
    `)
  </div>
  @template.frame.code("config.yaml, without any secret", config, "config.yaml")
`)
