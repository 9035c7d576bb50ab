@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.domain.user.Passwords
@param Visit visit
@param String name
@template.frame.door(visit = visit, title = "Choose a password", body = @`
  @template.frame.post(visit = visit, action = "/welcome", look = "stack", body = @`
    <input type="hidden" name="code" value="${visit.form().text("code")}">
    @template.field.text(form = visit.form().set("name", name), name = "name", label = "User name", complete = "username", fixed = true)
    @template.field.text(form = visit.form(), name = "password", label = "New password", type = "password", complete = "new-password", focus = true,
        help = "At least " + Passwords.MIN_LENGTH + " characters.")
    <button class="button primary">Set the password and sign in</button>
  `)
`)
