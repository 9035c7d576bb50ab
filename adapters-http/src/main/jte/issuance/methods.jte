@import dev.assay.adapters.http.portal.frame.Form
@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.adapters.http.portal.issuance.MethodForm
@import dev.assay.domain.courier.AuthMethod
@import dev.assay.domain.settings.Settings
@param Form form
@param Settings settings
<fieldset class="options" aria-describedby="method-remarks">
  <legend>How it proves who it is</legend>
  @template.field.remarks(form, "method", null)
  @for(AuthMethod each : AuthMethod.values())
    !{MethodForm method = MethodForm.of(each); boolean off = settings.forbidding(each).isPresent();}
    @template.field.option(form = form, name = "method", value = each.toString(), label = method.label(), help = off ? "Turned off in Settings." : method.help(), disabled = off, body = method.entries().isEmpty() ? null : @`
      @for(MethodForm.Entry entry : method.entries())
        @template.field.text(form = form, name = method.field(entry.pin()), label = Show.label(entry.pin()), help = entry.help(), optional = !entry.required(), rows = entry.isDocument() ? 3 : 0)
      @endfor
    `)
  @endfor
</fieldset>
