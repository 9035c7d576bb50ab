@import dev.assay.adapters.http.portal.frame.Form
@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.domain.key.KeyAlgorithm
@param Form form
@param boolean rotating
<fieldset class="options">
  <legend>Key</legend>
  @template.field.option(form = form, name = "source", value = "create", label = "Make it here", help = "It is stored encrypted under the master key.", body = @`
    <div class="pair">
      @template.field.select(form, "key_algorithm", "Kind of key", Show.options(KeyAlgorithm.values(), Object::toString), rotating ? "As before" : null)
      @template.field.text(form = form, name = "validity_days", label = "Validity in days", type = "number")
    </div>
    @if(!rotating)@template.field.tick(form, "own_root", "Give it a root of its own", "Otherwise it goes under this server's root, which clients already trust.")@endif
  `)
  @template.field.option(form = form, name = "source", value = "import", label = "Import it", help = "A CA that was certified elsewhere.", body = @`
    @template.field.text(form = form, name = "certificates", label = "Certificates", rows = 5, help = "In PEM: its own, and those above it up to the root.")
    @template.field.text(form = form, name = "private_key", label = "Private key", rows = 5, help = "In PEM. It is never shown again, so after an error paste it anew.")
    @template.field.text(form = form, name = "passphrase", label = "Passphrase", type = "password", optional = true)
  `)
</fieldset>
