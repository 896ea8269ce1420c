% The methods of BaseObject and Open.file.

%: `File.init`
proc {`File.init` File Message}
  Name = {`VirtualString.toAtom` {CondSelect Message name stdin}}
in
  if {Member Name [stdin stdout stderr]} then {`<-` File 1 Name _} else {`NoFile` Name} end
end

%: `File.getS`
proc {`File.getS` File Message}
  Message.1 = {`ReadLine`}
end

%: `File.read`
proc {`File.read` File Message}
  fun {Lines}
    case {`ReadLine`}
    of false then nil
    [] Line then {Append Line &\n|if {CondSelect Message size line} == all then {Lines} else nil end}
    end
  end
  Text = {Lines}
in
  {CondSelect Message len _} = {Length Text}
  Message.list = {Append Text {CondSelect Message tail nil}}
end

%: `File.write`
proc {`File.write` File Message}
  {if {`@` File 1} == stderr then `System.printError` else `System.printInfo` end Message.vs}
  {CondSelect Message len _} = {`VirtualString.length` Message.vs}
end

%: `File.putS`
proc {`File.putS` File Message}
  {File write(vs:Message.1#'\n')}
end

%: `Base.noop` `File.close` `File.flush`
proc {`Base.noop` Object Message}
  skip
end
