@import dev.assay.adapters.http.portal.frame.Form
@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.adapters.http.portal.policy.PolicyForm
@import dev.assay.domain.rule.ValueSpec
<%-- The fields of any rule, from the catalogue's description of its values. --%>
@param Form form
@param PolicyForm.Slot slot
<li class="rule" data-added="${form.text("added").equals(Integer.toString(slot.number()))}">
  <input type="hidden" name="slots" value="${slot.number()}">
  <input type="hidden" name="${slot.field("type")}" value="${slot.type().name()}">
  <div>
    <h3>${Show.label(slot.type())}</h3>
    @template.field.remarks(form, slot.field("type"), slot.type().help())
  </div>
  <select name="${slot.field("mode")}" aria-label="Mode of ${Show.label(slot.type())}">
    <option value="hard">Hard: deny</option>
    <option value="soft" selected="${form.text(slot.field("mode")).equals("soft")}">Soft: warn</option>
  </select>
  <button class="button quiet" name="remove" value="${slot.number()}" aria-label="Remove ${Show.label(slot.type())}">Remove</button>
  @if(!slot.type().values().isEmpty())
    <div class="pair">
      @for(ValueSpec value : slot.type().values())
        !{String name = slot.valueField(value.key()); String label = Show.label(value.key());}
        @if(value.kind() == ValueSpec.Kind.CHOICES)
          @template.field.ticks(form, name, label, value.choices(), value.help())
        @elseif(value.kind() == ValueSpec.Kind.CHOICE)
          @template.field.select(form, name, label, Show.options(value.choices().toArray(), Object::toString), value.required() ? "Choose" : "The default", value.help())
        @else
          @template.field.text(form = form, name = name, label = label, help = value.help(), optional = !value.required(), type = value.kind() == ValueSpec.Kind.NUMBER ? "number" : "text")
        @endif
      @endfor
    </div>
  @endif
</li>
