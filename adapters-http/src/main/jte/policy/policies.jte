@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.domain.policy.Policy
@import dev.assay.domain.rule.Mode
@import dev.assay.ports.in.policy.ActivePolicy
@import dev.assay.ports.out.store.Page
@param Visit visit
@param Page<ActivePolicy> page
@template.policy.workbench(visit = visit, path = "/policies", body = @`
  <div class="card">
    @if(page.items().isEmpty())
      @template.frame.empty(title = "No policies", body = @`Only the baseline and each requester's grants apply. Add a policy here, or with <code>assay policy apply</code>.`)
    @else
      <table>
        <thead><tr><th>Policy</th><th>Domains</th><th>Rules</th><th>Changed</th><th>Status</th></tr></thead>
        <tbody>
          @for(ActivePolicy active : page.items())
            !{Policy policy = active.policy();}
            !{long hard = policy.rules().stream().filter(rule -> rule.mode() == Mode.HARD).count();}
            <tr>
              <td><a class="name" href="${Section.POLICIES.path(policy.name())}">${policy.name()}</a><small>${policy.description()}</small></td>
              <td>@template.frame.tags(policy.domains().entries(), 2)</td>
              <td class="tight">${hard} hard, ${policy.rules().size() - hard} soft</td>
              <td class="tight wide">@template.frame.when(visit, active.version().createdAt())<small>${active.version().author()}</small></td>
              <td class="tight">@template.frame.badge(policy.enabled() ? "enabled" : "disabled")</td>
            </tr>
          @endfor
        </tbody>
      </table>
    @endif
    @template.frame.pager(visit, "/policies", page)
  </div>
`)
