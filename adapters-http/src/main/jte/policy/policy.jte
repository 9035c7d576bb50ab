@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.domain.access.Permission
@import dev.assay.domain.policy.Policy
@import dev.assay.domain.policy.PolicyRule
@import dev.assay.ports.in.policy.ActivePolicy
@import java.util.List
@param Visit visit
@param ActivePolicy active
@param String yaml
!{Policy policy = active.policy();}
!{String path = Section.POLICIES.path(policy.name());}
@template.frame.page(visit = visit, section = Section.POLICIES, nested = true, title = policy.name(), lead = policy.description(),
    state = policy.enabled() ? "enabled" : "disabled", actions = @`
  <a class="button" href="${path}/history">History</a>
  @if(visit.may(Permission.MANAGE_POLICIES))
    @template.frame.confirm(visit = visit, id = "delete", action = path + "/delete", label = "Delete", question = "Delete " + policy.name() + "?",
        body = @`<p>Its rules stop applying at once. Its history is kept, and can bring it back.</p>`)
    <a class="button primary" href="${path}/edit">Edit</a>
  @endif
`, body = @`
  <div class="columns uneven">
    @template.frame.card(title = "Rules", padded = false, body = @`
      @if(policy.rules().isEmpty())@template.frame.empty(title = "No rules", body = @`Every request in its scope passes.`)@endif
      <ul class="rows">
        @for(PolicyRule held : policy.rules())
          <li>
            <div>
              <span class="name">${Show.label(held.rule().type())}</span> <span class="mono">${Show.values(held.rule().values())}</span>
              <small>${held.rule().type().help()}</small>
            </div>
            @template.frame.badge(held.mode())
          </li>
        @endfor
      </ul>
    `)
    @template.frame.card(title = "Scope", body = @`
      <dl class="stacked">
        <dt>Domains</dt><dd>@template.frame.tags(policy.domains().entries())</dd>
        <dt>Actions</dt><dd>@template.frame.tags(List.copyOf(policy.actions()))</dd>
        <dt>Version ${active.version().version()}</dt><dd>By ${active.version().author()}, @template.frame.when(visit, active.version().createdAt())</dd>
      </dl>
    `)
  </div>
  @template.frame.code("YAML", yaml, policy.name() + ".yaml")
`)
