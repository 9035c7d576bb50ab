@import dev.assay.adapters.http.portal.frame.Form
@param Form form
@template.field.text(form = form, name = "sources", label = "Only from these networks", optional = true, rows = 2, example = "10.1.0.0/16")
