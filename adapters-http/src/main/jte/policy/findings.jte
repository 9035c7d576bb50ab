@import dev.assay.adapters.http.portal.frame.Show
@import dev.assay.domain.lint.Finding
@import java.util.List
@param List<Finding> findings
@if(findings.isEmpty())@template.frame.empty(title = "No contradictions", body = @`Nothing clashes, within a policy or between those that overlap.`)@endif
<ul class="rows">
  @for(Finding finding : findings)
    <li><div><span class="name">${Show.label(finding.code())}</span><small>${Show.sentence(finding.message())}</small></div>@template.frame.badge(finding.severity())</li>
  @endfor
</ul>
