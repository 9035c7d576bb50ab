@import dev.assay.adapters.http.portal.frame.Form
@param Form form
@param String help = ""
@template.field.text(form = form, name = "grants", label = "Allowed names", rows = 3, example = "*.example.com",
    help = "One on each line: example.com, *.example.com, 10.1.0.0/16, email:*@example.com or purpose:code_signing. " + help)
