@import dev.assay.adapters.http.portal.frame.Section
@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.domain.access.Permission
@import gg.jte.Content
@import java.util.List
@import java.util.Map
@param Visit visit
@param String path
@param Content body
@template.frame.page(visit = visit, section = Section.POLICIES, title = "Policies", lead = "The rules that every request must keep. A hard rule denies; a soft one warns.", actions = @`
  @if(visit.may(Permission.MANAGE_POLICIES))<a class="button primary" href="/new-policy">New policy</a>@endif
`, body = @`
  <nav class="tabs" aria-label="Workbench">
    @for(var tab : List.of(Map.entry("/policies", "In force"), Map.entry("/policy-lint", "Lint"), Map.entry("/policy-compliance", "Compliance"), Map.entry("/policy-tests", "Tests")))
      <a href="${tab.getKey()}" aria-current="${tab.getKey().equals(path) ? "page" : null}">${tab.getValue()}</a>
    @endfor
  </nav>
  ${body}
`)
