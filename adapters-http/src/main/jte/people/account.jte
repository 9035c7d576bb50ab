@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.domain.user.Passwords
@import dev.assay.domain.user.UserRecord
@param Visit visit
@param UserRecord user
@template.frame.page(visit = visit, title = "Your account", lead = user.name() + " · " + Show.label(user.role()), body = @`
  <div class="columns">
    @template.frame.card(title = "Password", lead = "Changing it ends your other sessions.", body = @`
      @template.frame.post(visit = visit, action = "/account/password", look = "stack", body = @`
        <input type="text" value="${user.name()}" autocomplete="username" hidden>
        @template.field.text(form = visit.form(), name = "present", label = "Present password", type = "password", complete = "current-password")
        @template.field.text(form = visit.form(), name = "password", label = "New password", type = "password", complete = "new-password",
            help = "At least " + Passwords.MIN_LENGTH + " characters.")
        <div><button class="button primary">Change the password</button></div>
      `)
    `)
    <div class="stack">
      @template.people.tokenCard(visit, user, "/account")
      @template.people.grantsCard(visit)
    </div>
  </div>
`)
