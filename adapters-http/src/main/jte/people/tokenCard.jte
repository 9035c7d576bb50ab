@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.domain.user.UserRecord
@import dev.assay.ports.in.user.ManageUsers
@param Visit visit
@param UserRecord user
@param String path
@template.frame.card(title = "API token", lead = "For scripts and the assay command. It has this user's role and grants.", body = @`
  @if(user.tokenExpiresAt() != null)
    <p>There is a token. It ends @template.frame.when(visit, user.tokenExpiresAt()), or when a new one is made.</p>
  @endif
  <div class="inline">
    @template.frame.post(visit = visit, action = path + "/token", look = "inline", body = @`
      @template.field.text(form = visit.form().preset("days", ManageUsers.TOKEN_DAYS), name = "days", label = "Days", type = "number")
      <button class="button">Make a token</button>
    `)
    @if(user.tokenExpiresAt() != null)
      @template.frame.confirm(visit = visit, id = "revoke", action = path + "/token/revoke", label = "Revoke", question = "Revoke the API token?",
          body = @`<p>Whatever uses it stops working at once.</p>`)
    @endif
  </div>
`)
