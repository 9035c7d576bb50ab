@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.domain.access.Permission
@import dev.assay.domain.decision.Decision
@import dev.assay.domain.decision.Explanation
@import dev.assay.domain.decision.Violation
@import dev.assay.domain.request.San
@import dev.assay.domain.rule.Mode
@import dev.assay.domain.text.Printable
@import java.util.Map
<%-- A decision with its reasons. The versions are those of the policies, where they are known. --%>
@param Visit visit
@param Decision decision
@param Explanation explanation
@param Map<String, Integer> versions
<section class="card decision">
  <header>
    <div>
      <h2>Decision</h2>
      <p>${Show.meaning(decision.outcome())}</p>
    </div>
    @template.frame.badge(decision.outcome())
  </header>
  <h3>Baseline<small>Names, key and grants; always on</small></h3>
  <ul class="checks">
    @for(Violation violation : decision.violations())
      @if(violation.policy() == null)
        <li class="bad"><span class="name">${Show.label(violation.code())}</span><span class="verdict">Denies</span><p>${Show.sentence(violation.message())}</p></li>
      @endif
    @endfor
    @if(decision.violations().stream().allMatch(violation -> violation.policy() != null))
      <li class="good"><span>Every check</span><span class="verdict">Passed</span></li>
    @endif
  </ul>
  @for(Explanation.AppliedPolicy policy : Show.worstFirst(explanation))
    <h3>
      Policy @if(visit.may(Permission.OVERSEE))<a href="${Section.POLICIES.path(policy.name())}/history">${policy.name()}</a>@else${policy.name()}@endif
      <small>${versions.containsKey(policy.name()) ? "Version " + versions.get(policy.name()) + ", through" : "Through"} @template.frame.tags(policy.through().stream().map(San::parse).toList(), 1)</small>
    </h3>
    <ul class="checks">
      @for(Explanation.RuleResult rule : Show.worstFirst(policy))
        !{boolean passed = rule.violations().isEmpty(); boolean hard = rule.mode() == Mode.HARD;}
        <li class="${passed ? "good" : hard ? "bad" : "warn"}">
          <span><span class="${passed ? null : "name"}">${Show.label(rule.type())}</span> <span class="muted fine">${Show.values(rule.values())}</span></span>
          <span class="verdict">${passed ? "Passed" : hard ? "Denies" : "Warns"}</span>
          @for(Violation violation : rule.violations())<p>${Show.sentence(violation.message())}</p>@endfor
        </li>
      @endfor
    </ul>
  @endfor
  @if(explanation.policies().isEmpty())<h3>No policy applies</h3>@endif
  @if(!decision.applied().isEmpty())
    <h3>Filled in or changed</h3>
    <dl class="padded">
      @for(var change : decision.applied().entrySet())<dt>${Printable.of(change.getKey())}</dt><dd>${Printable.of(change.getValue())}</dd>@endfor
    </dl>
  @endif
</section>
