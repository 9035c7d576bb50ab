@import dev.assay.adapters.http.portal.frame.Form
@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.adapters.http.portal.policy.PolicyForm
@import dev.assay.adapters.http.portal.policy.Review
@import dev.assay.domain.policy.Action
@import dev.assay.domain.rule.RuleCatalogue
@import java.util.List
@param Visit visit
@param Review review = null
!{Form form = visit.form();}
!{boolean yaml = form.text("view").equals("yaml");}
@template.frame.page(visit = visit, section = Section.POLICIES, nested = true, title = form.flag("editing") ? "Edit " + form.text("editing") : "New policy",
    lead = "Before it is saved, the draft is linted and replayed over past orders.", body = @`
  <form method="post" action="/policy-editor" class="stack" hx-post="/policy-editor" hx-select="#content" hx-target="#content" hx-swap="outerHTML" hx-sync="this:drop">
    <input type="hidden" name="form_token" value="${visit.formToken()}">
    @for(String name : List.of("editing", "version", "view"))<input type="hidden" name="${name}" value="${form.text(name)}">@endfor
    <%-- Enter presses a form's first button. --%>
    <button class="unseen" name="step" value="review" tabindex="-1" aria-hidden="true"></button>
    <div class="tabs">
      <button id="form-tab" name="step" value="form" aria-current="${!yaml}" type="${yaml ? "submit" : "button"}">Form</button>
      <button id="yaml-tab" name="step" value="yaml" aria-current="${yaml}" type="${yaml ? "button" : "submit"}">YAML</button>
    </div>
    @if(yaml)
      <div class="card padded">@template.field.text(form = form, name = "yaml", label = "Policy", rows = 22, help = "One policy, as assay policy apply reads it. Comments are not kept.")</div>
    @else
      <div class="card padded stack">
        <div class="pair">
          @template.field.text(form = form, name = "name", label = "Name", example = "web", fixed = form.flag("editing"))
          @template.field.text(form = form, name = "description", label = "Description", optional = true, rows = form.text("description").contains("\n") ? 3 : 0)
          @template.field.text(form = form, name = "domains", label = "Domains", rows = 3, example = "*.example.com",
              help = "One on each line. *.example.com is the domain and all below it; * is every request; a CIDR covers addresses.")
          <div class="stack">
            @template.field.ticks(form, "actions", "Applies to", List.of(Action.values()))
            @template.field.tick(form, "enabled", "Enabled")
          </div>
        </div>
      </div>
      @template.frame.card(title = "Rules", padded = false, body = @`
        <ul class="rows">
          @for(PolicyForm.Slot slot : new PolicyForm(form).slots())@template.policy.rule(form, slot)@endfor
        </ul>
        <div class="inline foot">
          @template.field.select(form, "new_rule", "Add a rule", Show.options(RuleCatalogue.types().toArray(), Show::label), "Choose a rule")
          <button id="add-rule" class="button" name="step" value="add">Add</button>
        </div>
      `)
    @endif
    <div><button class="button ${review == null ? "primary" : ""}" name="step" value="review">${review == null ? "Review the changes" : "Review again"}</button></div>
    @if(review != null)@template.policy.review(review)@endif
  </form>
`)
