@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Visit
@param Visit visit
@template.frame.page(visit = visit, section = Section.USERS, nested = true, title = "Add a user", lead = "You get a one-time link with which they choose their own password.", body = @`
  @template.frame.post(visit = visit, action = "/new-user", look = "card padded stack narrow", body = @`
    @template.field.text(form = visit.form(), name = "name", label = "User name", example = "web-team")
    @template.people.accessFields(visit.form())
    <div><button class="button primary">Add the user</button></div>
  `)
`)
