@import dev.assay.adapters.http.portal.frame.Form
@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.domain.settings.Settings
@param Visit visit
@param Settings settings
!{Form form = visit.form();}
@template.frame.page(visit = visit, section = Section.COURIERS, nested = true, title = "Register a courier", lead = "You get its config.yaml on the next page.", body = @`
  @template.frame.post(visit = visit, action = "/new-courier", look = "card padded stack narrow", body = @`
    @template.field.text(form = form, name = "name", label = "Name", example = "web")
    @template.field.grants(form)
    @template.field.text(form = form, name = "names", label = "Names for its first certificate", optional = true, rows = 2, example = "www.example.com", help = "They are written into its config.yaml.")
    @template.issuance.methods(form, settings)
    @template.issuance.sources(form)
    <div><button class="button primary">Register the courier</button></div>
  `)
`)
