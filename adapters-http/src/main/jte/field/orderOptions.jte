@import dev.assay.adapters.http.portal.frame.Form
@param Form form
<div class="pair">
  @template.field.text(form = form, name = "validity_days", label = "Validity in days", optional = true, example = "As policy allows")
  @template.field.text(form = form, name = "certificate_authority", label = "Certificate authority", optional = true, example = "The default")
</div>
@template.field.tick(form = form, name = "certificate_transparency", label = "Log in Certificate Transparency")
