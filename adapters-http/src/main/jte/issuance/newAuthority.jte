@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Visit
@param Visit visit
@template.frame.page(visit = visit, section = Section.AUTHORITIES, nested = true, title = "Add a CA", body = @`
  @template.frame.post(visit = visit, action = "/new-ca", look = "card padded stack narrow", body = @`
    <div class="pair">
      @template.field.text(form = visit.form(), name = "id", label = "Id", example = "mesh", help = "What orders and policies call it.")
      @template.field.text(form = visit.form(), name = "name", label = "Name", example = "Service Mesh CA", optional = true)
    </div>
    @template.issuance.keySource(visit.form(), false)
    <div><button class="button primary">Add the CA</button></div>
  `)
`)
