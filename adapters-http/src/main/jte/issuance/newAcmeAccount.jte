@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Visit
@param Visit visit
@template.frame.page(visit = visit, section = Section.ACME, nested = true, title = "Add an ACME account", lead = "Any number of clients can register under it.", body = @`
  @template.frame.post(visit = visit, action = "/new-acme-account", look = "card padded stack narrow", body = @`
    @template.field.text(form = visit.form(), name = "name", label = "Name", example = "ingress")
    @template.issuance.acmeTerms(visit.form())
    <div><button class="button primary">Add the account</button></div>
  `)
`)
