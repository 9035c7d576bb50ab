@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.adapters.http.portal.policy.Review
@import dev.assay.domain.lint.Finding
@import dev.assay.ports.in.workbench.Replay
@param Review review
!{Replay replay = review.replay();}
<div id="review" class="stack" tabindex="-1">
  <input type="hidden" name="reviewed" value="${review.fingerprint()}">
  @template.frame.card(title = "What changes", padded = false, body = @`
    @if(review.diff().isEmpty())@template.frame.empty(title = "Nothing", body = @`The draft is the same as the policy in force.`)@else@template.policy.diff(review.diff())@endif
  `)
  @template.frame.card(title = "Lint", padded = false, body = @`@template.policy.findings(review.findings())`)
  @template.frame.card(title = "Replay", padded = false, lead = Show.number(replay.found()) + " of " + Show.count(replay.examined(), "past order") + " would be decided otherwise.", body = @`
    @if(!replay.groups().isEmpty())@template.policy.groups(replay, Section.ORDERS)@endif
  `)
  !{boolean clashes = review.findings().stream().anyMatch(finding -> finding.severity() == Finding.Severity.ERROR);}
  <div><button class="button ${clashes ? "danger" : "primary"}" name="step" value="save">${clashes ? "Save despite the errors" : "Save the policy"}</button></div>
</div>
