@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.ports.in.user.ManageUsers
@param Visit visit
@param String name
@param String back
@param ManageUsers.Credential token
@template.frame.page(visit = visit, title = "API token for " + name, lead = "It works until " + Show.moment(token.expiresAt()) + ".", body = @`
  @template.frame.once("token")
  @template.frame.code(label = "Send it as Authorization: Bearer, or set ASSAY_TOKEN", text = token.secret().reveal())
  <p><a class="button" href="${back}">Done</a></p>
`)
