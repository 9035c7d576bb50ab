@import dev.assay.adapters.http.portal.frame.Form
@import dev.assay.adapters.http.portal.frame.Visit
@param Visit visit
!{Form form = visit.form();}
@template.frame.door(visit = visit, title = "Sign in", body = @`
  @template.frame.post(visit = visit, action = "/sign-in", look = "stack", body = @`
    <input type="hidden" name="next" value="${form.text("next")}">
    @template.field.text(form = form, name = "name", label = "User name", complete = "username", focus = !form.flag("name"))
    @template.field.text(form = form, name = "password", label = "Password", type = "password", complete = "current-password", focus = form.flag("name"))
    <button class="button primary">Sign in</button>
  `)
  <p class="muted fine">No password yet, or lost it? Ask a super admin for a link, or run <code>assay user link NAME</code> on the server.</p>
`)
