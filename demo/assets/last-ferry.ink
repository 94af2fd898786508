VAR lent = false

# background: cld-elements/forest
# music: cld-elements/novel/theme
Mira had one letter left to deliver, and one lantern to deliver it by.
The lighthouse is across the lake. If I hurry, I'll make the last ferry. # speaker: Mira # left: cld-elements/novel/mira
You won't, I'm afraid. I am the last ferry. # speaker: Oren # right: cld-elements/novel/oren, worried
My lamp has cracked, and my sister is still up on the pass. She steers home by it. # speaker: Oren
But mine is the only other light for miles. # speaker: Mira # left: cld-elements/novel/mira, worried

* [Climb the pass with him] -> pass
* [Ask him to row you over first] -> lake

=== pass ===
~ lent = true
# background: cld-elements/peaks
# transformation: co_rgb:1b2a6b,e_colorize:25
They climbed until the trees gave out, and held the lantern high.
There! Someone is waving! # speaker: Mira # left: cld-elements/novel/mira, happy
That's her. She has kept the lighthouse for thirty years, and still can't read a map. # speaker: Oren # right: cld-elements/novel/oren, happy
The lighthouse? Then I believe this letter is hers. # speaker: Mira
-> ending

=== lake ===
# background: cld-elements/lake
Oren rowed without a word, looking back at the mountain.
The lighthouse is dark. There's a note on the door: "Gone walking. Back by lamplight." # speaker: Mira
Thirty years she has kept that light. I'd best row back. # speaker: Oren
Take the lantern. I'll wait here with her letter. # speaker: Mira # left: cld-elements/novel/mira
-> ending

=== ending ===
# left: none
# right: none
{ lent: The letter was read by lantern light, on time. The end. | The letter was read at dawn, by two very tired people. The end. }
-> END
