@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.domain.acme.AcmeAccount
@import dev.assay.domain.acme.AcmeClient
@import dev.assay.domain.acme.Registration
@import dev.assay.domain.text.Printable
@import dev.assay.ports.out.store.Page
@param Visit visit
@param AcmeAccount account
@param Page<AcmeClient> clients
@param String directory
!{String path = Section.ACME.path(account.name());}
@template.frame.page(visit = visit, section = Section.ACME, nested = true, title = account.name(), state = account.enabled() ? "enabled" : "disabled", actions = @`
  @template.frame.confirm(visit = visit, id = "rotate", action = path + "/rotate-key", label = "Replace the MAC key", question = "Replace the MAC key?", grave = false,
      body = @`<p>Clients that have registered go on working. New ones need the new key.</p>`)
  @template.frame.confirm(visit = visit, id = "delete", action = path + "/delete", label = "Delete", question = "Delete " + account.name() + "?",
      body = @`<p>Its clients are locked out. Their orders and certificates stay on record.</p>`)
`, body = @`
  <div class="columns">
    @template.frame.card(title = "Access", body = @`
      @template.frame.post(visit = visit, action = path, look = "stack", body = @`
        @template.issuance.acmeTerms(visit.form())
        @template.field.tick(visit.form(), "enabled", "Enabled")
        <div><button class="button primary">Save</button></div>
      `)
    `)
    <div class="stack">
      @template.frame.code(label = "Directory", text = directory)
      @template.frame.code(label = "Key id", text = account.id().toString())
      @template.frame.card(title = "Clients", padded = false, body = @`
        @if(clients.items().isEmpty())@template.frame.empty(title = "None has registered", body = @`Give a client the directory, the key id and the MAC key.`)@endif
        <ul class="rows">
          @for(AcmeClient client : clients.items())
            !{Registration registration = client.registration();}
            <li>
              <div><span class="mono">${registration.id().toString()}</span><small>Registered @template.frame.when(visit, registration.createdAt()) ${Printable.of(String.join(", ", registration.contacts()))}</small></div>
              @if(registration.active())
                @template.frame.confirm(visit = visit, id = "client-" + registration.id(), action = path + "/deactivate-client", label = "Deactivate", look = "small", question = "Deactivate this client?",
                    body = @`<input type="hidden" name="client" value="${registration.id().toString()}"><p>Its key is locked out for good.</p>`)
              @else
                @template.frame.badge(registration.status())
              @endif
            </li>
          @endfor
        </ul>
        @template.frame.pager(visit, path, clients)
      `)
    </div>
  </div>
`)
