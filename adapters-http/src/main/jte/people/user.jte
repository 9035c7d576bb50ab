@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.domain.user.UserRecord
@param Visit visit
@param UserRecord user
!{String path = Section.USERS.path(user.name());}
@template.frame.page(visit = visit, section = Section.USERS, nested = true, title = user.name(), state = user.enabled() ? null : "disabled",
    lead = "Added on " + Show.date(user.createdAt()), actions = @`
  <a class="button" href="/orders?requester=${Show.escaped(user.party().key())}">Orders</a>
  @template.frame.confirm(visit = visit, id = "delete", action = path + "/delete", label = "Delete", question = "Delete " + user.name() + "?",
      body = @`<p>Their orders and certificates stay on record, and the certificates stay valid.</p>`)
`, body = @`
  <div class="columns">
    @template.frame.card(title = "Access", body = @`
      @template.frame.post(visit = visit, action = path, look = "stack", body = @`
        @template.people.accessFields(visit.form())
        @template.field.tick(visit.form(), "enabled", "Enabled", "Disabling ends their sessions, link and API token.")
        <div><button class="button primary">Save</button></div>
      `)
    `)
    <div class="stack">
      @template.frame.card(title = "Password", lead = user.passwordHash() == null ? "None is chosen yet." : "A link lets them choose a new one.", body = @`
        @template.frame.post(visit = visit, action = path + "/link", body = @`<button class="button">Make a sign-in link</button>`)
      `)
      @template.people.tokenCard(visit, user, path)
    </div>
  </div>
`)
