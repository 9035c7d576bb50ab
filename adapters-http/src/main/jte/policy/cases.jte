@import dev.assay.adapters.http.portal.frame.Visit
@import dev.assay.ports.in.cases.CaseResult
@import java.util.List
@param Visit visit
@param List<CaseResult> results = null
@template.policy.workbench(visit = visit, path = "/policy-tests", body = @`
  <div class="columns">
    @template.frame.post(visit = visit, action = "/policy-tests", look = "card padded stack", body = @`
      @template.field.text(form = visit.form(), name = "cases", label = "Test cases", rows = 16, help = "The YAML that assay policy test reads. Nothing is signed or stored.",
          example = "cases:\n  - name: a long life is refused\n    request:\n      sans: [www.example.com]\n      validity_days: 398\n    expect: {outcome: denied}")
      <div><button class="button primary">Run the cases</button></div>
    `)
    <div class="card">
      @if(results == null)
        @template.frame.empty(title = "The results appear here", body = @`Each case is put to the policies in force.`)
      @else
        <ul class="rows">
          @for(CaseResult result : results)
            <li>
              <div><span class="name">${result.tested().name()}</span>@for(String difference : result.differences())<small>${difference}</small>@endfor</div>
              @template.frame.badge(result.passed() ? "passed" : "failed")
            </li>
          @endfor
        </ul>
      @endif
    </div>
  </div>
`)
