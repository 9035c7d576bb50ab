@import dev.assay.adapters.http.portal.frame.Form
@param Form form
<fieldset class="options">
  <legend>Role</legend>
  @template.field.option(form, "role", "user", "User", "Requests certificates for the allowed names, and sees their own.")
  @template.field.option(form, "role", "policy_admin", "Policy admin", "Also sees all orders and certificates, and changes policies.")
  @template.field.option(form, "role", "pki_admin", "PKI admin", "Sees all records; manages couriers, ACME accounts, Bridges and CAs; revokes.")
  @template.field.option(form, "role", "super_admin", "Super admin", "Everything, with users, settings and the audit log.")
</fieldset>
@template.field.grants(form, "PKI and super admins may ask for any name.")
