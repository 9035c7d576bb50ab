@import dev.assay.adapters.http.portal.frame.Form
@param Form form
@template.field.grants(form)
@template.field.tick(form, "challenges", "Require challenges", "Clients must also prove that they control each name.")
@template.field.orderOptions(form)
