@import dev.assay.adapters.http.portal.frame.Form
@import java.util.Map
@param Form form
@param String name
@param String label
@param Map<String, String> options
@param String blank = null
@param String help = null
<div class="field">
  <label for="${name}-field">${label}</label>
  <select id="${name}-field" name="${name}" aria-invalid="${form.isWrong(name)}" aria-describedby="${name}-remarks">
    @if(blank != null)<option value="">${blank}</option>@endif
    @for(var option : options.entrySet())
      <option value="${option.getKey()}" selected="${option.getKey().equals(form.text(name))}">${option.getValue()}</option>
    @endfor
  </select>
  @template.field.remarks(form, name, help)
</div>
