@param String what
<p class="notice warn"><strong>Save the ${what} now.</strong> It is shown only this once.</p>
