@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.ports.in.user.ManageUsers
@param Visit visit
@param String name
@param ManageUsers.Credential link
@template.frame.page(visit = visit, section = Section.USERS, nested = true, title = "Sign-in link for " + name,
    lead = "Whoever opens it chooses this user's password. It works once, until " + Show.moment(link.expiresAt()) + ".", body = @`
  @template.frame.once("link")
  @template.frame.code(label = "Pass it on privately", text = link.secret().reveal())
  <p><a class="button" href="/users">Done</a></p>
`)
