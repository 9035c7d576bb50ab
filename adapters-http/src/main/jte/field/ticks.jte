@import dev.assay.adapters.http.portal.frame.Form
@import java.util.List
@param Form form
@param String name
@param String label
@param List<?> choices
@param String help = null
<fieldset class="field" aria-describedby="${name}-remarks">
  <legend>${label}</legend>
  <input type="hidden" name="${name}" value="">
  <div class="ticks">
    @for(Object choice : choices)
      <label class="choice"><input type="checkbox" name="${name}" value="${choice.toString()}" checked="${form.ticked(name).contains(choice.toString())}"><span>${choice.toString()}</span></label>
    @endfor
  </div>
  @template.field.remarks(form, name, help)
</fieldset>
