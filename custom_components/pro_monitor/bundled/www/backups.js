var kt=Object.defineProperty;var Rt=Object.getOwnPropertyDescriptor;var f=(i,t,e,s)=>{for(var r=s>1?void 0:s?Rt(t,e):t,o=i.length-1,n;o>=0;o--)(n=i[o])&&(r=(s?n(t,e,r):n(r))||r);return s&&r&&kt(t,e,r),r};var I=globalThis,F=I.ShadowRoot&&(I.ShadyCSS===void 0||I.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,B=Symbol(),lt=new WeakMap,O=class{constructor(t,e,s){if(this._$cssResult$=!0,s!==B)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=t,this.t=e}get styleSheet(){let t=this.o,e=this.t;if(F&&t===void 0){let s=e!==void 0&&e.length===1;s&&(t=lt.get(e)),t===void 0&&((this.o=t=new CSSStyleSheet).replaceSync(this.cssText),s&&lt.set(e,t))}return t}toString(){return this.cssText}},ct=i=>new O(typeof i=="string"?i:i+"",void 0,B),J=(i,...t)=>{let e=i.length===1?i[0]:t.reduce((s,r,o)=>s+(n=>{if(n._$cssResult$===!0)return n.cssText;if(typeof n=="number")return n;throw Error("Value passed to 'css' function must be a 'css' function result: "+n+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(r)+i[o+1],i[0]);return new O(e,i,B)},ht=(i,t)=>{if(F)i.adoptedStyleSheets=t.map(e=>e instanceof CSSStyleSheet?e:e.styleSheet);else for(let e of t){let s=document.createElement("style"),r=I.litNonce;r!==void 0&&s.setAttribute("nonce",r),s.textContent=e.cssText,i.appendChild(s)}},K=F?i=>i:i=>i instanceof CSSStyleSheet?(t=>{let e="";for(let s of t.cssRules)e+=s.cssText;return ct(e)})(i):i;var{is:Mt,defineProperty:Ut,getOwnPropertyDescriptor:Ht,getOwnPropertyNames:Nt,getOwnPropertySymbols:jt,getPrototypeOf:Lt}=Object,z=globalThis,dt=z.trustedTypes,Dt=dt?dt.emptyScript:"",qt=z.reactiveElementPolyfillSupport,k=(i,t)=>i,R={toAttribute(i,t){switch(t){case Boolean:i=i?Dt:null;break;case Object:case Array:i=i==null?i:JSON.stringify(i)}return i},fromAttribute(i,t){let e=i;switch(t){case Boolean:e=i!==null;break;case Number:e=i===null?null:Number(i);break;case Object:case Array:try{e=JSON.parse(i)}catch{e=null}}return e}},W=(i,t)=>!Mt(i,t),pt={attribute:!0,type:String,converter:R,reflect:!1,useDefault:!1,hasChanged:W};Symbol.metadata??=Symbol("metadata"),z.litPropertyMetadata??=new WeakMap;var v=class extends HTMLElement{static addInitializer(t){this._$Ei(),(this.l??=[]).push(t)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(t,e=pt){if(e.state&&(e.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(t)&&((e=Object.create(e)).wrapped=!0),this.elementProperties.set(t,e),!e.noAccessor){let s=Symbol(),r=this.getPropertyDescriptor(t,s,e);r!==void 0&&Ut(this.prototype,t,r)}}static getPropertyDescriptor(t,e,s){let{get:r,set:o}=Ht(this.prototype,t)??{get(){return this[e]},set(n){this[e]=n}};return{get:r,set(n){let l=r?.call(this);o?.call(this,n),this.requestUpdate(t,l,s)},configurable:!0,enumerable:!0}}static getPropertyOptions(t){return this.elementProperties.get(t)??pt}static _$Ei(){if(this.hasOwnProperty(k("elementProperties")))return;let t=Lt(this);t.finalize(),t.l!==void 0&&(this.l=[...t.l]),this.elementProperties=new Map(t.elementProperties)}static finalize(){if(this.hasOwnProperty(k("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(k("properties"))){let e=this.properties,s=[...Nt(e),...jt(e)];for(let r of s)this.createProperty(r,e[r])}let t=this[Symbol.metadata];if(t!==null){let e=litPropertyMetadata.get(t);if(e!==void 0)for(let[s,r]of e)this.elementProperties.set(s,r)}this._$Eh=new Map;for(let[e,s]of this.elementProperties){let r=this._$Eu(e,s);r!==void 0&&this._$Eh.set(r,e)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(t){let e=[];if(Array.isArray(t)){let s=new Set(t.flat(1/0).reverse());for(let r of s)e.unshift(K(r))}else t!==void 0&&e.push(K(t));return e}static _$Eu(t,e){let s=e.attribute;return s===!1?void 0:typeof s=="string"?s:typeof t=="string"?t.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(t=>this.enableUpdating=t),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(t=>t(this))}addController(t){(this._$EO??=new Set).add(t),this.renderRoot!==void 0&&this.isConnected&&t.hostConnected?.()}removeController(t){this._$EO?.delete(t)}_$E_(){let t=new Map,e=this.constructor.elementProperties;for(let s of e.keys())this.hasOwnProperty(s)&&(t.set(s,this[s]),delete this[s]);t.size>0&&(this._$Ep=t)}createRenderRoot(){let t=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return ht(t,this.constructor.elementStyles),t}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(t=>t.hostConnected?.())}enableUpdating(t){}disconnectedCallback(){this._$EO?.forEach(t=>t.hostDisconnected?.())}attributeChangedCallback(t,e,s){this._$AK(t,s)}_$ET(t,e){let s=this.constructor.elementProperties.get(t),r=this.constructor._$Eu(t,s);if(r!==void 0&&s.reflect===!0){let o=(s.converter?.toAttribute!==void 0?s.converter:R).toAttribute(e,s.type);this._$Em=t,o==null?this.removeAttribute(r):this.setAttribute(r,o),this._$Em=null}}_$AK(t,e){let s=this.constructor,r=s._$Eh.get(t);if(r!==void 0&&this._$Em!==r){let o=s.getPropertyOptions(r),n=typeof o.converter=="function"?{fromAttribute:o.converter}:o.converter?.fromAttribute!==void 0?o.converter:R;this._$Em=r;let l=n.fromAttribute(e,o.type);this[r]=l??this._$Ej?.get(r)??l,this._$Em=null}}requestUpdate(t,e,s,r=!1,o){if(t!==void 0){let n=this.constructor;if(r===!1&&(o=this[t]),s??=n.getPropertyOptions(t),!((s.hasChanged??W)(o,e)||s.useDefault&&s.reflect&&o===this._$Ej?.get(t)&&!this.hasAttribute(n._$Eu(t,s))))return;this.C(t,e,s)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(t,e,{useDefault:s,reflect:r,wrapped:o},n){s&&!(this._$Ej??=new Map).has(t)&&(this._$Ej.set(t,n??e??this[t]),o!==!0||n!==void 0)||(this._$AL.has(t)||(this.hasUpdated||s||(e=void 0),this._$AL.set(t,e)),r===!0&&this._$Em!==t&&(this._$Eq??=new Set).add(t))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(e){Promise.reject(e)}let t=this.scheduleUpdate();return t!=null&&await t,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[r,o]of this._$Ep)this[r]=o;this._$Ep=void 0}let s=this.constructor.elementProperties;if(s.size>0)for(let[r,o]of s){let{wrapped:n}=o,l=this[r];n!==!0||this._$AL.has(r)||l===void 0||this.C(r,void 0,o,l)}}let t=!1,e=this._$AL;try{t=this.shouldUpdate(e),t?(this.willUpdate(e),this._$EO?.forEach(s=>s.hostUpdate?.()),this.update(e)):this._$EM()}catch(s){throw t=!1,this._$EM(),s}t&&this._$AE(e)}willUpdate(t){}_$AE(t){this._$EO?.forEach(e=>e.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(t)),this.updated(t)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(t){return!0}update(t){this._$Eq&&=this._$Eq.forEach(e=>this._$ET(e,this[e])),this._$EM()}updated(t){}firstUpdated(t){}};v.elementStyles=[],v.shadowRootOptions={mode:"open"},v[k("elementProperties")]=new Map,v[k("finalized")]=new Map,qt?.({ReactiveElement:v}),(z.reactiveElementVersions??=[]).push("2.1.2");var et=globalThis,ut=i=>i,V=et.trustedTypes,mt=V?V.createPolicy("lit-html",{createHTML:i=>i}):void 0,yt="$lit$",y=`lit$${Math.random().toFixed(9).slice(2)}$`,bt="?"+y,It=`<${bt}>`,S=document,U=()=>S.createComment(""),H=i=>i===null||typeof i!="object"&&typeof i!="function",st=Array.isArray,Ft=i=>st(i)||typeof i?.[Symbol.iterator]=="function",Y=`[ 	
\f\r]`,M=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,ft=/-->/g,gt=/>/g,x=RegExp(`>|${Y}(?:([^\\s"'>=/]+)(${Y}*=${Y}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),$t=/'/g,vt=/"/g,At=/^(?:script|style|textarea|title)$/i,rt=i=>(t,...e)=>({_$litType$:i,strings:t,values:e}),m=rt(1),se=rt(2),re=rt(3),E=Symbol.for("lit-noChange"),c=Symbol.for("lit-nothing"),_t=new WeakMap,w=S.createTreeWalker(S,129);function xt(i,t){if(!st(i)||!i.hasOwnProperty("raw"))throw Error("invalid template strings array");return mt!==void 0?mt.createHTML(t):t}var zt=(i,t)=>{let e=i.length-1,s=[],r,o=t===2?"<svg>":t===3?"<math>":"",n=M;for(let l=0;l<e;l++){let a=i[l],d,p,h=-1,$=0;for(;$<a.length&&(n.lastIndex=$,p=n.exec(a),p!==null);)$=n.lastIndex,n===M?p[1]==="!--"?n=ft:p[1]!==void 0?n=gt:p[2]!==void 0?(At.test(p[2])&&(r=RegExp("</"+p[2],"g")),n=x):p[3]!==void 0&&(n=x):n===x?p[0]===">"?(n=r??M,h=-1):p[1]===void 0?h=-2:(h=n.lastIndex-p[2].length,d=p[1],n=p[3]===void 0?x:p[3]==='"'?vt:$t):n===vt||n===$t?n=x:n===ft||n===gt?n=M:(n=x,r=void 0);let _=n===x&&i[l+1].startsWith("/>")?" ":"";o+=n===M?a+It:h>=0?(s.push(d),a.slice(0,h)+yt+a.slice(h)+y+_):a+y+(h===-2?l:_)}return[xt(i,o+(i[e]||"<?>")+(t===2?"</svg>":t===3?"</math>":"")),s]},N=class i{constructor({strings:t,_$litType$:e},s){let r;this.parts=[];let o=0,n=0,l=t.length-1,a=this.parts,[d,p]=zt(t,e);if(this.el=i.createElement(d,s),w.currentNode=this.el.content,e===2||e===3){let h=this.el.content.firstChild;h.replaceWith(...h.childNodes)}for(;(r=w.nextNode())!==null&&a.length<l;){if(r.nodeType===1){if(r.hasAttributes())for(let h of r.getAttributeNames())if(h.endsWith(yt)){let $=p[n++],_=r.getAttribute(h).split(y),q=/([.?@])?(.*)/.exec($);a.push({type:1,index:o,name:q[2],strings:_,ctor:q[1]==="."?G:q[1]==="?"?Q:q[1]==="@"?X:P}),r.removeAttribute(h)}else h.startsWith(y)&&(a.push({type:6,index:o}),r.removeAttribute(h));if(At.test(r.tagName)){let h=r.textContent.split(y),$=h.length-1;if($>0){r.textContent=V?V.emptyScript:"";for(let _=0;_<$;_++)r.append(h[_],U()),w.nextNode(),a.push({type:2,index:++o});r.append(h[$],U())}}}else if(r.nodeType===8)if(r.data===bt)a.push({type:2,index:o});else{let h=-1;for(;(h=r.data.indexOf(y,h+1))!==-1;)a.push({type:7,index:o}),h+=y.length-1}o++}}static createElement(t,e){let s=S.createElement("template");return s.innerHTML=t,s}};function T(i,t,e=i,s){if(t===E)return t;let r=s!==void 0?e._$Co?.[s]:e._$Cl,o=H(t)?void 0:t._$litDirective$;return r?.constructor!==o&&(r?._$AO?.(!1),o===void 0?r=void 0:(r=new o(i),r._$AT(i,e,s)),s!==void 0?(e._$Co??=[])[s]=r:e._$Cl=r),r!==void 0&&(t=T(i,r._$AS(i,t.values),r,s)),t}var Z=class{constructor(t,e){this._$AV=[],this._$AN=void 0,this._$AD=t,this._$AM=e}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(t){let{el:{content:e},parts:s}=this._$AD,r=(t?.creationScope??S).importNode(e,!0);w.currentNode=r;let o=w.nextNode(),n=0,l=0,a=s[0];for(;a!==void 0;){if(n===a.index){let d;a.type===2?d=new j(o,o.nextSibling,this,t):a.type===1?d=new a.ctor(o,a.name,a.strings,this,t):a.type===6&&(d=new tt(o,this,t)),this._$AV.push(d),a=s[++l]}n!==a?.index&&(o=w.nextNode(),n++)}return w.currentNode=S,r}p(t){let e=0;for(let s of this._$AV)s!==void 0&&(s.strings!==void 0?(s._$AI(t,s,e),e+=s.strings.length-2):s._$AI(t[e])),e++}},j=class i{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(t,e,s,r){this.type=2,this._$AH=c,this._$AN=void 0,this._$AA=t,this._$AB=e,this._$AM=s,this.options=r,this._$Cv=r?.isConnected??!0}get parentNode(){let t=this._$AA.parentNode,e=this._$AM;return e!==void 0&&t?.nodeType===11&&(t=e.parentNode),t}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(t,e=this){t=T(this,t,e),H(t)?t===c||t==null||t===""?(this._$AH!==c&&this._$AR(),this._$AH=c):t!==this._$AH&&t!==E&&this._(t):t._$litType$!==void 0?this.$(t):t.nodeType!==void 0?this.T(t):Ft(t)?this.k(t):this._(t)}O(t){return this._$AA.parentNode.insertBefore(t,this._$AB)}T(t){this._$AH!==t&&(this._$AR(),this._$AH=this.O(t))}_(t){this._$AH!==c&&H(this._$AH)?this._$AA.nextSibling.data=t:this.T(S.createTextNode(t)),this._$AH=t}$(t){let{values:e,_$litType$:s}=t,r=typeof s=="number"?this._$AC(t):(s.el===void 0&&(s.el=N.createElement(xt(s.h,s.h[0]),this.options)),s);if(this._$AH?._$AD===r)this._$AH.p(e);else{let o=new Z(r,this),n=o.u(this.options);o.p(e),this.T(n),this._$AH=o}}_$AC(t){let e=_t.get(t.strings);return e===void 0&&_t.set(t.strings,e=new N(t)),e}k(t){st(this._$AH)||(this._$AH=[],this._$AR());let e=this._$AH,s,r=0;for(let o of t)r===e.length?e.push(s=new i(this.O(U()),this.O(U()),this,this.options)):s=e[r],s._$AI(o),r++;r<e.length&&(this._$AR(s&&s._$AB.nextSibling,r),e.length=r)}_$AR(t=this._$AA.nextSibling,e){for(this._$AP?.(!1,!0,e);t!==this._$AB;){let s=ut(t).nextSibling;ut(t).remove(),t=s}}setConnected(t){this._$AM===void 0&&(this._$Cv=t,this._$AP?.(t))}},P=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(t,e,s,r,o){this.type=1,this._$AH=c,this._$AN=void 0,this.element=t,this.name=e,this._$AM=r,this.options=o,s.length>2||s[0]!==""||s[1]!==""?(this._$AH=Array(s.length-1).fill(new String),this.strings=s):this._$AH=c}_$AI(t,e=this,s,r){let o=this.strings,n=!1;if(o===void 0)t=T(this,t,e,0),n=!H(t)||t!==this._$AH&&t!==E,n&&(this._$AH=t);else{let l=t,a,d;for(t=o[0],a=0;a<o.length-1;a++)d=T(this,l[s+a],e,a),d===E&&(d=this._$AH[a]),n||=!H(d)||d!==this._$AH[a],d===c?t=c:t!==c&&(t+=(d??"")+o[a+1]),this._$AH[a]=d}n&&!r&&this.j(t)}j(t){t===c?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,t??"")}},G=class extends P{constructor(){super(...arguments),this.type=3}j(t){this.element[this.name]=t===c?void 0:t}},Q=class extends P{constructor(){super(...arguments),this.type=4}j(t){this.element.toggleAttribute(this.name,!!t&&t!==c)}},X=class extends P{constructor(t,e,s,r,o){super(t,e,s,r,o),this.type=5}_$AI(t,e=this){if((t=T(this,t,e,0)??c)===E)return;let s=this._$AH,r=t===c&&s!==c||t.capture!==s.capture||t.once!==s.once||t.passive!==s.passive,o=t!==c&&(s===c||r);r&&this.element.removeEventListener(this.name,this,s),o&&this.element.addEventListener(this.name,this,t),this._$AH=t}handleEvent(t){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,t):this._$AH.handleEvent(t)}},tt=class{constructor(t,e,s){this.element=t,this.type=6,this._$AN=void 0,this._$AM=e,this.options=s}get _$AU(){return this._$AM._$AU}_$AI(t){T(this,t)}};var Wt=et.litHtmlPolyfillSupport;Wt?.(N,j),(et.litHtmlVersions??=[]).push("3.3.3");var wt=(i,t,e)=>{let s=e?.renderBefore??t,r=s._$litPart$;if(r===void 0){let o=e?.renderBefore??null;s._$litPart$=r=new j(t.insertBefore(U(),o),o,void 0,e??{})}return r._$AI(i),r};var it=globalThis,b=class extends v{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let t=super.createRenderRoot();return this.renderOptions.renderBefore??=t.firstChild,t}update(t){let e=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(t),this._$Do=wt(e,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return E}};b._$litElement$=!0,b.finalized=!0,it.litElementHydrateSupport?.({LitElement:b});var Vt=it.litElementPolyfillSupport;Vt?.({LitElement:b});(it.litElementVersions??=[]).push("4.2.2");var St=i=>(t,e)=>{e!==void 0?e.addInitializer(()=>{customElements.define(i,t)}):customElements.define(i,t)};var Bt={attribute:!0,type:String,converter:R,reflect:!1,hasChanged:W},Jt=(i=Bt,t,e)=>{let{kind:s,metadata:r}=e,o=globalThis.litPropertyMetadata.get(r);if(o===void 0&&globalThis.litPropertyMetadata.set(r,o=new Map),s==="setter"&&((i=Object.create(i)).wrapped=!0),o.set(e.name,i),s==="accessor"){let{name:n}=e;return{set(l){let a=t.get.call(this);t.set.call(this,l),this.requestUpdate(n,a,i,!0,l)},init(l){return l!==void 0&&this.C(n,void 0,i,l),l}}}if(s==="setter"){let{name:n}=e;return function(l){let a=this[n];t.call(this,l),this.requestUpdate(n,a,i,!0,l)}}throw Error("Unsupported decorator location: "+s)};function L(i){return(t,e)=>typeof e=="object"?Jt(i,t,e):((s,r,o)=>{let n=r.hasOwnProperty(o);return r.constructor.createProperty(o,s),n?Object.getOwnPropertyDescriptor(r,o):void 0})(i,t,e)}function A(i){return L({...i,state:!0,attribute:!1})}var C=(i,t,e)=>(e.configurable=!0,e.enumerable=!0,Reflect.decorate&&typeof t!="object"&&Object.defineProperty(i,t,e),e);function ot(i,t){return(e,s,r)=>{let o=n=>n.renderRoot?.querySelector(i)??null;if(t){let{get:n,set:l}=typeof s=="object"?e:r??(()=>{let a=Symbol();return{get(){return this[a]},set(d){this[a]=d}}})();return C(e,s,{get(){let a=n.call(this);return a===void 0&&(a=o(this),(a!==null||this.hasUpdated)&&l.call(this,a)),a}})}return C(e,s,{get(){return o(this)}})}}var g="pro_monitor";async function D(i,t,e,s=!1){let[r,o]=t.split(".");return(await i.callWS({type:"call_service",domain:r,service:o,service_data:e,return_response:s})).response}var at=class{constructor(t={}){this.resources=t}get(t,e={}){return this.fill(`common.${t}`,e)}failure(t){let e=t,s=e.translation_domain===g,r=`exceptions.${e.translation_key}.message`;return s&&this.fill(r,e.translation_placeholders??{})||(e.message??"")}fill(t,e){return(this.resources[`component.${g}.${t}`]??"").replace(/\{(\w+)\}/g,(r,o)=>String(e[o]??""))}},nt=new Map;async function Kt(i,t){let e=await Promise.all(["common","exceptions"].map(s=>i.callWS({type:"frontend/get_translations",language:t,category:s,integration:[g]})));return new at(Object.fromEntries(e.flatMap(s=>Object.entries(s.resources))))}function Et(i){let{language:t}=i,e=nt.get(t);return e||(e=Kt(i,t),nt.set(t,e),e.catch(()=>nt.delete(t))),e}async function Ct(i){let t=new Uint8Array(await i.slice(0,1000001).arrayBuffer());return btoa(Array.from(t,e=>String.fromCharCode(e)).join(""))}function Tt(i,t){let e=`${JSON.stringify(t,null,2)}
`,s=document.createElement("a");s.href=URL.createObjectURL(new Blob([e],{type:"application/json"})),s.download=`${i}.json`,s.click(),setTimeout(()=>URL.revokeObjectURL(s.href),6e4)}var Yt=["failed","would_change","restored","sent","unchecked","skipped","unchanged"],Zt=["skipped","unchanged","unchecked"];function Pt(i,t){return Yt.map(e=>{let s=Object.entries(i.settings).filter(([,r])=>r.outcome===e);return m`${s.length?m`<details ?open=${!Zt.includes(e)}>
            <summary>${t.get(`outcome_${e}`)}: ${s.length}</summary>
            <table>
              <tr>
                ${["setting","value","reason"].map(r=>m`<th>${t.get(r)}</th>`)}
              </tr>
              ${s.map(([r,{value:o,reason:n}])=>m`<tr>
                    <td>${r}</td>
                    <td>${String(o)}</td>
                    <td>${n}</td>
                  </tr>`)}
            </table>
          </details>`:c}`})}var Ot=J`
  :host {
    display: block;
    color: var(--primary-text-color);
  }
  header {
    display: flex;
    align-items: center;
    gap: 8px;
    height: var(--header-height, 56px);
    padding: 0 16px;
    border-bottom: 1px solid var(--divider-color);
  }
  h1,
  h2 {
    margin: 0;
    font-size: 20px;
    font-weight: 400;
  }
  main {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 16px;
    max-width: 860px;
    margin: 0 auto;
    padding: 16px;
  }
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 12px;
    padding: 16px;
    border: 1px solid var(--divider-color);
    border-radius: var(--ha-card-border-radius, 12px);
    background: var(--card-background-color);
    overflow-wrap: anywhere;
  }
  p,
  ul {
    margin: 0;
    padding: 0;
  }
  .row,
  li {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px 12px;
  }
  li {
    padding: 8px 0;
    border-top: 1px solid var(--divider-color);
  }
  .grow {
    flex: 1 1 220px;
    min-width: 0;
  }
  label.grow {
    display: grid;
    gap: 4px;
  }
  small,
  label.grow span {
    display: block;
    color: var(--secondary-text-color);
  }
  select,
  input[type="text"],
  button {
    box-sizing: border-box;
    min-width: 0;
    min-height: 40px;
    padding: 0 12px;
    border: 1px solid var(--divider-color);
    border-radius: 8px;
    background: var(--card-background-color);
    color: inherit;
    font: inherit;
  }
  button {
    border-radius: 20px;
    color: var(--primary-color);
    cursor: pointer;
  }
  button.main {
    border-color: transparent;
    background: var(--primary-color);
    color: var(--text-primary-color);
  }
  button:disabled {
    opacity: 0.5;
    cursor: default;
  }
  progress {
    accent-color: var(--primary-color);
  }
  .warning,
  [role="alert"] {
    padding: 8px 12px;
    border-left: 4px solid var(--warning-color);
    background: var(--secondary-background-color);
  }
  [role="alert"] {
    border-color: var(--error-color);
  }
  table {
    width: 100%;
    text-align: start;
  }
  th {
    text-align: start;
  }
  summary {
    padding: 4px 0;
    cursor: pointer;
  }
`;var u=class extends b{constructor(){super(...arguments);this.narrow=!1;this.allPlaces=!1;this.failure="";this.notice=""}connectedCallback(){super.connectedCallback(),this.requestUpdate()}disconnectedCallback(){super.disconnectedCallback(),this.subscription?.then(e=>e()),this.subscription=void 0}willUpdate(e){this.hass&&(this.subscription??=this.hass.connection.subscribeMessage(s=>this.overview=s,{type:`${g}/backups/subscribe`}),e.has("hass")&&Et(this.hass).then(s=>this.texts=s))}get monitors(){return[...this.overview?.monitors??[]].sort((e,s)=>e.name.localeCompare(s.name))}get monitor(){let{monitors:e}=this;return e.find(s=>s.device_id===this.chosen)??e[0]}render(){let{texts:e,overview:s,monitor:r}=this;return!e||!s?c:m`
      <header>
        <ha-menu-button .hass=${this.hass} .narrow=${this.narrow}></ha-menu-button>
        <h1>${e.get("backups_title")}</h1>
      </header>
      <main>
        <section>${r?this.renderForm(r,e):e.get("no_monitors")}</section>
        ${this.monitors.map(o=>this.renderJob(o,e))}
        ${this.failure?m`<p role="alert">${this.failure}</p>`:c}
        <p role="status">${this.notice}</p>
        ${this.report?m`<section>${Pt(this.report,e)}</section>`:c}
        <section>
          <div class="row">
            <h2 class="grow">${e.get("stored")}</h2>
            <button @click=${()=>this.fileField.click()}>${e.get("upload")}</button>
            <input id="file" type="file" hidden @change=${this.upload} />
          </div>
          ${s.backups.length?c:e.get("none_stored")}
          <ul>
            ${[...s.backups].reverse().map(o=>this.renderStored(o,e))}
          </ul>
        </section>
      </main>
    `}renderForm(e,s){let r=n=>this.chosen=n.target.value,o=n=>this.allPlaces=n.target.checked;return m`
      <div class="row">
        <label class="grow">
          <span>${s.get("monitor")}</span>
          <select @change=${r}>
            ${this.monitors.map(n=>m`<option value=${n.device_id} ?selected=${n===e}>
                  ${n.name}
                </option>`)}
          </select>
        </label>
        <label class="grow">
          <span>${s.get("name")}</span>
          <input id="name" type="text" maxlength="200" placeholder=${this.usualName(e)} />
        </label>
      </div>
      <div class="row">
        <div class="grow">
          <label ?hidden=${!e.has_places}>
            <input type="checkbox" .checked=${this.allPlaces} @change=${o} />
            ${s.get("all_places")}
          </label>
        </div>
        <button class="main" ?disabled=${!!e.job} @click=${()=>this.backUp(e,s)}>
          ${s.get("back_up")}
        </button>
      </div>
      ${this.visits?m`<p class="warning">${s.get("visiting")}</p>`:c}
    `}renderJob({job:e,name:s,device_id:r},o){if(!e)return c;let n=`${s}: ${o.get(e.cancelled?"cancelling":`job_${e.kind}`)}`,l=()=>D(this.hass,`${g}.cancel_backup`,{device_id:r});return m`<section>
      <div class="row">
        <span>${n}</span>
        <progress class="grow" max="100" value=${e.percent} aria-label=${n}></progress>
        <span>${e.percent}%</span>
        <button ?disabled=${e.cancelled} @click=${()=>this.attempt(l)}>
          ${o.get("cancel")}
        </button>
      </div>
    </section>`}renderStored(e,s){let r=new Date(e.created??""),o=[e.model,isNaN(r.getTime())?"":r.toLocaleString(this.hass.language),e.has_places?s.get("all_places"):""],n=(d,p,h=!1)=>m`<button
        aria-label="${s.get(d)}: ${e.name}"
        ?disabled=${h}
        @click=${()=>this.attempt(p)}
      >
        ${s.get(d)}
      </button>`,{monitor:l}=this,a=!l||!!l.job;return m`<li>
      <div class="grow">${e.name}<small>${o.filter(Boolean).join(" \xB7 ")}</small></div>
      ${n("download",async()=>Tt(e.name,await this.named("get_backup",e,!0)))}
      ${n("check",()=>this.restore(e,{dry_run:!0,all_places:this.visits}),a)}
      ${n("restore",()=>this.confirmRestore(e,s),a)}
      ${n("delete",async()=>{confirm(s.get("confirm_delete",{backup:e.name}))&&await this.named("delete_backup",e)})}
    </li>`}get visits(){return this.allPlaces&&!!this.monitor?.has_places}usualName(e){return`${e.name} ${new Date().toLocaleString("sv")}`}named(e,{name:s},r=!1){return D(this.hass,`${g}.${e}`,{name:s},r)}async attempt(e){this.failure=this.notice="";try{await e()}catch(s){this.failure=this.texts?.failure(s)??""}}backUp(e,s){let r=this.nameField.value.trim()||this.usualName(e);return this.attempt(async()=>{let o={device_id:e.device_id,name:r,all_places:this.visits};await D(this.hass,`${g}.backup`,o),this.nameField.value="",this.notice=s.get("saved",{name:r})})}async confirmRestore(e,s){let r={backup:e.name,monitor:this.monitor?.name??""},o=e.has_places?`

${s.get("visiting")}`:"";confirm(s.get("confirm_restore",r)+o)&&await this.restore(e,{confirm:!0})}async restore({name:e},s){this.report=void 0;let r={device_id:this.monitor?.device_id,name:e,...s};this.report=await D(this.hass,`${g}.restore`,r,!0)}upload(){let e=this.fileField.files?.[0];if(e)return this.attempt(async()=>{let s=await Ct(e).finally(()=>this.fileField.value=""),r=e.name.replace(/(.)\.\w+$/,"$1"),o=`${g}/backups/upload`,n=await this.hass.callWS({type:o,name:r,content:s});this.notice=this.texts?.get("saved",n)??""})}};u.styles=Ot,f([L({attribute:!1})],u.prototype,"hass",2),f([L({type:Boolean})],u.prototype,"narrow",2),f([A()],u.prototype,"texts",2),f([A()],u.prototype,"overview",2),f([A()],u.prototype,"chosen",2),f([A()],u.prototype,"allPlaces",2),f([A()],u.prototype,"failure",2),f([A()],u.prototype,"notice",2),f([A()],u.prototype,"report",2),f([ot("#name")],u.prototype,"nameField",2),f([ot("#file")],u.prototype,"fileField",2),u=f([St("pro-monitor-backups")],u);export{u as BackupsPage};
/*! Bundled license information:

@lit/reactive-element/css-tag.js:
  (**
   * @license
   * Copyright 2019 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

@lit/reactive-element/reactive-element.js:
lit-html/lit-html.js:
lit-element/lit-element.js:
@lit/reactive-element/decorators/custom-element.js:
@lit/reactive-element/decorators/property.js:
@lit/reactive-element/decorators/state.js:
@lit/reactive-element/decorators/event-options.js:
@lit/reactive-element/decorators/base.js:
@lit/reactive-element/decorators/query.js:
@lit/reactive-element/decorators/query-all.js:
@lit/reactive-element/decorators/query-async.js:
@lit/reactive-element/decorators/query-assigned-nodes.js:
  (**
   * @license
   * Copyright 2017 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/is-server.js:
  (**
   * @license
   * Copyright 2022 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

@lit/reactive-element/decorators/query-assigned-elements.js:
  (**
   * @license
   * Copyright 2021 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)
*/
