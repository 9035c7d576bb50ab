@import java.util.List
@param List<String> lines
<div class="diff" tabindex="0">
  @for(String line : lines)
    @if(line.startsWith("+"))<ins>${line}</ins>@elseif(line.startsWith("-"))<del>${line}</del>@elseif(line.startsWith("@@"))<hr>@else<span>${line}</span>@endif
  @endfor
</div>
