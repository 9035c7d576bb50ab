@import dev.assay.adapters.http.portal.frame.Form
<%-- One line, or with rows, several. A password is never shown again. --%>
@param Form form
@param String name
@param String label
@param String help = null
@param String example = null
@param boolean optional = false
@param int rows = 0
@param String type = "text"
@param String complete = "off"
@param boolean focus = false
@param boolean fixed = false
<div class="field ${type}">
  <label for="${name}-field">${label}@if(optional) <span>optional</span>@endif</label>
  @if(rows > 0)
    <%-- A browser drops a first line feed, which would shift the lines that an error names. --%>
    <textarea id="${name}-field" name="${name}" rows="${rows}" placeholder="${example}" spellcheck="false" autocapitalize="off" aria-invalid="${form.isWrong(name)}" aria-describedby="${name}-remarks">${form.shown(name).matches("(?s)[\r\n].*") ? "\n" : ""}${form.shown(name)}</textarea>
  @else
    <input id="${name}-field" name="${name}" type="${type.equals("password") ? type : "text"}" inputmode="${type.equals("number") ? "numeric" : null}" value="${type.equals("password") ? "" : form.shown(name)}" placeholder="${example}" autocomplete="${complete}" spellcheck="false" autocapitalize="off" autofocus="${focus}" readonly="${fixed}" aria-invalid="${form.isWrong(name)}" aria-describedby="${name}-remarks">
  @endif
  @template.field.remarks(form, name, help)
</div>
